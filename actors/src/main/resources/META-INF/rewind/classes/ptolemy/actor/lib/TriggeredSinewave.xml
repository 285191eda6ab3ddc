<?xml version="1.0"?>
<!-- A sine of the current time, at each trigger. -->
<class name="TriggeredSinewave" extends="ptolemy.actor.TypedCompositeActor">
  <property name="Director" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
  <property name="magnitude" class="ptolemy.data.expr.Parameter" value="1.0"/>
  <property name="frequency" class="ptolemy.actor.parameters.PortParameter" value="1.0"/>
  <property name="phase" class="ptolemy.actor.parameters.PortParameter" value="0.0"/>
  <port name="trigger"><property name="input"/><property name="multiport"/></port>
  <port name="output"><property name="output"/></port>
  <entity name="Now" class="ptolemy.actor.lib.CurrentTime"/>
  <entity name="Sine" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="magnitude * sin(frequency * 2.0 * PI * t + phase)"/>
    <port name="t"><property name="input"/></port>
  </entity>
  <relation name="r0"/><link port="trigger" relation="r0"/><link port="Now.trigger" relation="r0"/>
  <relation name="r1"/><link port="Now.output" relation="r1"/><link port="Sine.t" relation="r1"/>
  <relation name="r2"/><link port="Sine.output" relation="r2"/><link port="output" relation="r2"/>
</class>
