<?xml version="1.0"?>
<!-- Pulse-width modulation: outputLevel for the share dutyCycle of each period, and 0 for the rest. -->
<class name="PWM" extends="ptolemy.actor.TypedCompositeActor">
  <property name="Director" class="ptolemy.domains.continuous.kernel.ContinuousDirector"/>
  <property name="outputLevel" class="ptolemy.data.expr.Parameter" value="1.0"/>
  <property name="frequency" class="ptolemy.data.expr.Parameter" value="1000.0"/>
  <property name="dutyCycle" class="ptolemy.actor.parameters.PortParameter" value="0.1"/>
  <port name="output"><property name="output"/></port>
  <entity name="Edges" class="ptolemy.domains.modal.modal.ModalModel"><port name="level"><property name="output"/></port><entity name="_Controller">
    <entity name="start" class="ptolemy.domains.modal.kernel.State"/>
    <entity name="high" class="ptolemy.domains.modal.kernel.State"/>
    <entity name="low" class="ptolemy.domains.modal.kernel.State"/>
    <relation name="begin" class="ptolemy.domains.modal.kernel.Transition">
      <property name="guardExpression" value="true"/><property name="outputActions" value="level = outputLevel"/>
    </relation>
    <link port="start.outgoingPort" relation="begin"/><link port="high.incomingPort" relation="begin"/>
    <relation name="fall" class="ptolemy.domains.modal.kernel.Transition">
      <property name="guardExpression" value="timeout(dutyCycle / frequency)"/><property name="outputActions" value="level = 0.0"/>
    </relation>
    <link port="high.outgoingPort" relation="fall"/><link port="low.incomingPort" relation="fall"/>
    <relation name="rise" class="ptolemy.domains.modal.kernel.Transition">
      <property name="guardExpression" value="timeout((1.0 - dutyCycle) / frequency)"/><property name="outputActions" value="level = outputLevel"/>
    </relation>
    <link port="low.outgoingPort" relation="rise"/><link port="high.incomingPort" relation="rise"/>
  </entity></entity>
  <entity name="Hold" class="ptolemy.domains.continuous.lib.ZeroOrderHold"/>
  <relation name="r0"/><link port="Edges.level" relation="r0"/><link port="Hold.input" relation="r0"/>
  <relation name="r1"/><link port="Hold.output" relation="r1"/><link port="output" relation="r1"/>
</class>
