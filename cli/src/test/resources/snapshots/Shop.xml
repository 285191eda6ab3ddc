<entity name="Shop" class="ptolemy.actor.TypedCompositeActor">
  <property name="_createdBy" class="ptolemy.kernel.attributes.VersionAttribute" value="8.0.1"/>
  <property name="Director" class="ptolemy.domains.de.kernel.DEDirector"><property name="stopTime" value="480"/></property>
  <entity name="Arrive" class="ptolemy.actor.lib.PoissonClock"><property name="meanTime" value="1.2"/></entity>
  <entity name="Stamp" class="ptolemy.actor.lib.CurrentTime"/>
  <entity name="Till" class="ptolemy.domains.de.lib.Server"/>
  <entity name="Stay" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="time - arrived"/><port name="arrived"><property name="input"/></port>
  </entity>
  <entity name="Queue" class="ptolemy.actor.lib.gui.TimedPlotter">
    <property name="legend" value="in the shop"/>
    <configure><?plotml <plot><title>Customers</title><xLabel>minute</xLabel><yLabel>people</yLabel></plot>?></configure>
  </entity>
  <entity name="Stays" class="ptolemy.actor.lib.gui.HistogramPlotter">
    <configure><?plotml <plot><title>Time in the shop</title><xLabel>minutes</xLabel></plot>?></configure>
  </entity>
  <relation name="a"/><link port="Arrive.output" relation="a"/><link port="Stamp.trigger" relation="a"/>
  <relation name="b"/><link port="Stamp.output" relation="b"/><link port="Till.input" relation="b"/>
  <relation name="c"/><link port="Till.output" relation="c"/><link port="Stay.arrived" relation="c"/>
  <relation name="d"/><link port="Till.size" relation="d"/><link port="Queue.input" relation="d"/>
  <relation name="e"/><link port="Stay.output" relation="e"/><link port="Stays.input" relation="e"/>
</entity>
