<?xml version="1.0"?>
<!DOCTYPE entity PUBLIC "-//UC Berkeley//DTD MoML 1//EN" "MoML_1.dtd">
<!-- A little of each of the common directors and kinds of expression. Its results mean nothing. -->
<entity name="Training" class="ptolemy.actor.TypedCompositeActor">
  <property name="_createdBy" class="ptolemy.kernel.attributes.VersionAttribute" value="8.0.1"/>
  <property name="Director" class="ptolemy.domains.de.kernel.DEDirector"><property name="stopTime" value="8"/></property>
  <property name="gain" class="ptolemy.data.expr.Parameter" value="{a = [1, 2; 3, 4](0, 1) * 0.5, b = &quot;text&quot;}.a"/>
  <entity name="Clock" class="ptolemy.actor.lib.Clock"/>
  <entity name="Delay" class="ptolemy.domains.de.lib.TimedDelay"/>
  <entity name="Filter" class="ptolemy.actor.TypedCompositeActor">
    <property name="Director" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
    <port name="in" class="ptolemy.actor.TypedIOPort"><property name="input"/></port>
    <port name="out" class="ptolemy.actor.TypedIOPort"><property name="output"/></port>
    <entity name="Wave" class="ptolemy.actor.lib.Sinewave"/>
    <entity name="Mix" class="ptolemy.actor.lib.Expression">
      <property name="expression" value="x &gt; 0 &amp;&amp; !(y == 2) ? gain * cos(y) + x : -sum({1.0, y})"/>
      <port name="x"><property name="input"/></port>
      <port name="y"><property name="input"/></port>
    </entity>
    <relation name="a"/><link port="in" relation="a"/><link port="Mix.x" relation="a"/>
    <relation name="b"/><link port="Wave.output" relation="b"/><link port="Mix.y" relation="b"/>
    <relation name="c"/><link port="Mix.output" relation="c"/><link port="out" relation="c"/>
  </entity>
  <entity name="Plant" class="ptolemy.actor.TypedCompositeActor">
    <property name="Director" class="ptolemy.domains.continuous.kernel.ContinuousDirector"/>
    <port name="in" class="ptolemy.actor.TypedIOPort"><property name="input"/></port>
    <entity name="Hold" class="ptolemy.domains.continuous.lib.ZeroOrderHold"/>
    <entity name="Sum" class="ptolemy.domains.continuous.lib.Integrator"/>
    <relation name="a"/><link port="in" relation="a"/><link port="Hold.input" relation="a"/>
    <relation name="b"/><link port="Hold.output" relation="b"/><link port="Sum.derivative" relation="b"/>
  </entity>
  <entity name="Modes" class="ptolemy.domains.modal.modal.ModalModel">
    <port name="in"><property name="input"/></port>
    <port name="out"><property name="output"/></port>
    <entity name="_Controller">
      <entity name="on" class="ptolemy.domains.modal.kernel.State"><property name="isInitialState" value="true"/></entity>
      <relation name="again" class="ptolemy.domains.modal.kernel.Transition">
        <property name="guardExpression" value="in_isPresent"/><property name="outputActions" value="out = 1"/>
      </relation>
      <link port="on.outgoingPort" relation="again"/><link port="on.incomingPort" relation="again"/>
    </entity>
  </entity>
  <entity name="Check" class="ptolemy.actor.lib.Test"><property name="correctValues" value="{1, 1}"/></entity>
  <relation name="a"/><link port="Clock.output" relation="a"/><link port="Delay.input" relation="a"/>
  <relation name="b"/><link port="Delay.output" relation="b"/><link port="Filter.in" relation="b"/>
  <relation name="c"/><link port="Filter.out" relation="c"/><link port="Plant.in" relation="c"/><link port="Modes.in" relation="c"/>
  <relation name="d"/><link port="Modes.out" relation="d"/><link port="Check.input" relation="d"/>
</entity>
