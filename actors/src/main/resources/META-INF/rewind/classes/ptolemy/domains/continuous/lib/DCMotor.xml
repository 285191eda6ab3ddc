<?xml version="1.0"?>
<!-- A direct-current motor: inertia I, back-EMF constant kb, torque constant kT, resistance R and inductance L. -->
<class name="DCMotor" extends="ptolemy.actor.TypedCompositeActor">
  <property name="I" class="ptolemy.data.expr.Parameter" value="3.88E-7"/>
  <property name="kb" class="ptolemy.data.expr.Parameter" value="2.75E-4"/>
  <property name="kT" class="ptolemy.data.expr.Parameter" value="5.9E-3"/>
  <property name="R" class="ptolemy.data.expr.Parameter" value="1.71"/>
  <property name="L" class="ptolemy.data.expr.Parameter" value="0.11E-3"/>
  <port name="voltage"><property name="input"/></port>
  <port name="loadTorque"><property name="input"/></port>
  <port name="angularVelocity"><property name="output"/></port>
  <port name="current"><property name="output"/></port>
  <entity name="Idle" class="ptolemy.actor.lib.Const">
    <property name="value" value="0.0"/>
  </entity>
  <entity name="Load" class="ptolemy.actor.lib.Default"/>
  <entity name="Electrical" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="(v - kb * w - R * c) / L"/>
    <port name="v"><property name="input"/></port>
    <port name="w"><property name="input"/></port>
    <port name="c"><property name="input"/></port>
  </entity>
  <entity name="Mechanical" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="(kT * c - load) / I"/>
    <port name="c"><property name="input"/></port>
    <port name="load"><property name="input"/></port>
  </entity>
  <entity name="Current" class="ptolemy.domains.continuous.lib.Integrator"/>
  <entity name="Speed" class="ptolemy.domains.continuous.lib.Integrator"/>
  <relation name="r0"/><link port="voltage" relation="r0"/><link port="Electrical.v" relation="r0"/>
  <relation name="r1"/><link port="loadTorque" relation="r1"/><link port="Load.preferred" relation="r1"/>
  <relation name="r2"/><link port="Idle.output" relation="r2"/><link port="Load.alternate" relation="r2"/>
  <relation name="r3"/><link port="Load.output" relation="r3"/><link port="Mechanical.load" relation="r3"/>
  <relation name="r4"/><link port="Electrical.output" relation="r4"/><link port="Current.derivative" relation="r4"/>
  <relation name="r5"/><link port="Mechanical.output" relation="r5"/><link port="Speed.derivative" relation="r5"/>
  <relation name="r6"/><link port="Current.state" relation="r6"/><link port="Electrical.c" relation="r6"/><link port="Mechanical.c" relation="r6"/><link port="current" relation="r6"/>
  <relation name="r7"/><link port="Speed.state" relation="r7"/><link port="Electrical.w" relation="r7"/><link port="angularVelocity" relation="r7"/>
</class>
