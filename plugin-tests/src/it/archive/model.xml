<?xml version="1.0"?>
<entity name="totals" class="ptolemy.actor.TypedCompositeActor">
  <property name="director" class="ptolemy.domains.sdf.kernel.SDFDirector">
    <property name="iterations" value="4"/>
  </property>
  <entity name="ramp" class="ptolemy.actor.lib.Ramp"/>
  <entity name="total" class="app.RunningTotal"/>
  <entity name="test" class="ptolemy.actor.lib.Test">
    <property name="correctValues" value="{0, 1, 3, 6}"/>
  </entity>
  <relation name="a" class="ptolemy.actor.TypedIORelation"/>
  <relation name="b" class="ptolemy.actor.TypedIORelation"/>
  <link port="ramp.output" relation="a"/>
  <link port="total.input" relation="a"/>
  <link port="total.output" relation="b"/>
  <link port="test.input" relation="b"/>
</entity>
