<?xml version="1.0"?>
<!-- Samples of a sine wave. -->
<class name="Sinewave" extends="ptolemy.actor.TypedCompositeActor">
  <property name="SDF Director" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
  <property name="samplingFrequency" class="ptolemy.data.expr.Parameter" value="8000.0"/>
  <property name="frequency" class="ptolemy.actor.parameters.PortParameter" value="440.0"/>
  <property name="phase" class="ptolemy.actor.parameters.PortParameter" value="0.0"/>
  <port name="output"><property name="output"/></port>
  <entity name="Angle" class="ptolemy.actor.lib.Ramp">
    <property name="step" value="frequency * 2 * PI / samplingFrequency"/>
  </entity>
  <entity name="Sine" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="sin(angle + phase)"/>
    <port name="angle"><property name="input"/></port>
  </entity>
  <relation name="r0"/><link port="Angle.output" relation="r0"/><link port="Sine.angle" relation="r0"/>
  <relation name="r1"/><link port="Sine.output" relation="r1"/><link port="output" relation="r1"/>
</class>
