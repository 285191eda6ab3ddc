<?xml version="1.0"?>
<!-- A signal that holds each value from its offset to the next, and is defaultValue before the first. -->
<class name="ContinuousClock" extends="ptolemy.actor.TypedCompositeActor">
  <property name="stopTime" class="ptolemy.data.expr.Parameter" value="Infinity"/>
  <property name="stopTimeIsLocal" class="ptolemy.data.expr.Parameter" value="false"/>
  <property name="period" class="ptolemy.data.expr.Parameter" value="2.0"/>
  <property name="offsets" class="ptolemy.data.expr.Parameter" value="{0.0, 1.0}"/>
  <property name="values" class="ptolemy.data.expr.Parameter" value="{1, 0}"/>
  <property name="defaultValue" class="ptolemy.data.expr.Parameter" value="0.0"/>
  <port name="output"><property name="output"/></port>
  <entity name="Edges" class="ptolemy.domains.continuous.lib.DiscreteClock">
    <property name="stopTime" value="stopTime"/>
    <property name="stopTimeIsLocal" value="stopTimeIsLocal"/>
    <property name="period" value="period"/>
    <property name="offsets" value="offsets"/>
    <property name="values" value="values"/>
  </entity>
  <entity name="Hold" class="ptolemy.domains.continuous.lib.ZeroOrderHold">
    <property name="defaultValue" value="defaultValue"/>
  </entity>
  <relation name="r0"/><link port="Edges.output" relation="r0"/><link port="Hold.input" relation="r0"/>
  <relation name="r1"/><link port="Hold.output" relation="r1"/><link port="output" relation="r1"/>
</class>
