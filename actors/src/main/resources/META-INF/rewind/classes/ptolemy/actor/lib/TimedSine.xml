<?xml version="1.0"?>
<!-- A sine wave at the time of each trigger. -->
<class name="TimedSine" extends="ptolemy.actor.TypedCompositeActor">
  <property name="SDF Director" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
  <property name="magnitude" class="ptolemy.data.expr.Parameter" value="1.0"/>
  <property name="frequency" class="ptolemy.actor.parameters.PortParameter" value="1.0"/>
  <property name="phase" class="ptolemy.actor.parameters.PortParameter" value="0.0"/>
  <port name="trigger"><property name="input"/><property name="multiport"/></port>
  <port name="output"><property name="output"/></port>
  <entity name="Now" class="ptolemy.actor.lib.CurrentTime"/>
  <entity name="Sine" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="magnitude * sin(frequency * 2.0 * PI * now + phase)"/>
    <port name="now"><property name="input"/></port>
  </entity>
  <relation name="r0"/><link port="Now.output" relation="r0"/><link port="Sine.now" relation="r0"/>
  <relation name="r1"/><link port="Sine.output" relation="r1"/><link port="output" relation="r1"/>
</class>
