<?xml version="1.0"?>
<!-- The magnitude spectrum of each block of 2^order samples, in decibels, with frequency 0 in the middle. -->
<class name="Spectrum" extends="ptolemy.actor.TypedCompositeActor">
  <property name="Director" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
  <property name="order" class="ptolemy.data.expr.Parameter" value="8"/>
  <port name="input"><property name="input"/></port>
  <port name="output"><property name="output"/></port>
  <entity name="Shift" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="iteration % 2 == 1 ? x * 1.0 : x * -1.0"/>
    <port name="x"><property name="input"/></port>
  </entity>
  <entity name="Transform" class="ptolemy.domains.sdf.lib.FFT">
    <property name="order" value="order"/>
  </entity>
  <entity name="Size" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="abs(z) / sqrt(2.0 ^ order)"/>
    <port name="z"><property name="input"/></port>
  </entity>
  <entity name="Level" class="ptolemy.actor.lib.DB"/>
  <relation name="r0"/><link port="input" relation="r0"/><link port="Shift.x" relation="r0"/>
  <relation name="r1"/><link port="Shift.output" relation="r1"/><link port="Transform.input" relation="r1"/>
  <relation name="r2"/><link port="Transform.output" relation="r2"/><link port="Size.z" relation="r2"/>
  <relation name="r3"/><link port="Size.output" relation="r3"/><link port="Level.input" relation="r3"/>
  <relation name="r4"/><link port="Level.output" relation="r4"/><link port="output" relation="r4"/>
</class>
