<entity name="Queue" class="ptolemy.actor.TypedCompositeActor">
  <property name="Director" class="ptolemy.domains.de.kernel.DEDirector">
    <property name="stopTime" value="5"/>
  </property>
  <property name="service" class="ptolemy.data.expr.Parameter" value="1.5"/>
  <entity name="Arrive" class="ptolemy.actor.lib.Clock"/>
  <entity name="Serve" class="ptolemy.domains.de.lib.Server"><property name="serviceTime" value="service"/></entity>
  <entity name="When" class="ptolemy.actor.lib.CurrentTime"/>
  <entity name="Show" class="ptolemy.actor.lib.gui.Display"/>
  <relation name="a"/><link port="Arrive.output" relation="a"/><link port="Serve.input" relation="a"/>
  <relation name="b"/><link port="Serve.output" relation="b"/><link port="When.trigger" relation="b"/>
  <relation name="c"/><link port="When.output" relation="c"/><link port="Show.input" relation="c"/>
</entity>
