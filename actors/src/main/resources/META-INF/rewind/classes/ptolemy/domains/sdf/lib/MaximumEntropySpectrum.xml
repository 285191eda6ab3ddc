<?xml version="1.0"?>
<!-- The spectrum of the best linear predictor in decibels, with frequency 0 in the middle. -->
<class name="MaximumEntropySpectrum" extends="ptolemy.actor.TypedCompositeActor">
  <property name="order" class="ptolemy.data.expr.Parameter" value="8"/>
  <property name="numberOfInputs" class="ptolemy.data.expr.Parameter" value="256"/>
  <property name="log2resolution" class="ptolemy.data.expr.Parameter" value="8"/>
  <port name="input"><property name="input"/></port>
  <port name="output"><property name="output"/></port>
  <entity name="Signs" class="ptolemy.actor.lib.Sequence">
    <property name="values" value="{1.0, -1.0}"/>
    <property name="repeat" value="true"/>
  </entity>
  <entity name="Centre" class="ptolemy.actor.lib.MultiplyDivide"/>
  <entity name="Lags" class="ptolemy.domains.sdf.lib.Autocorrelation">
    <property name="numberOfInputs" value="numberOfInputs"/>
    <property name="numberOfLags" value="order"/>
    <property name="biased" value="true"/>
  </entity>
  <entity name="Predictor" class="ptolemy.actor.lib.LevinsonDurbin"/>
  <entity name="Spectrum" class="ptolemy.actor.lib.Expression">
    <property name="expression" value="power(order) / abs(FFT(concatenate({-1.0}, weights), log2resolution)) ^ 2"/>
    <port name="power"><property name="input"/></port>
    <port name="weights"><property name="input"/></port>
  </entity>
  <entity name="Bins" class="ptolemy.domains.sdf.lib.ArrayToSequence">
    <property name="arrayLength" value="2 ^ log2resolution"/>
  </entity>
  <entity name="Level" class="ptolemy.actor.lib.DB">
    <property name="inputIsPower" value="true"/>
  </entity>
  <relation name="r0"/><link port="input" relation="r0"/><link port="Centre.multiply" relation="r0"/>
  <relation name="r1"/><link port="Signs.output" relation="r1"/><link port="Centre.multiply" relation="r1"/>
  <relation name="r2"/><link port="Centre.output" relation="r2"/><link port="Lags.input" relation="r2"/>
  <relation name="r3"/><link port="Lags.output" relation="r3"/><link port="Predictor.autocorrelation" relation="r3"/>
  <relation name="r4"/><link port="Predictor.errorPower" relation="r4"/><link port="Spectrum.power" relation="r4"/>
  <relation name="r5"/><link port="Predictor.linearPredictor" relation="r5"/><link port="Spectrum.weights" relation="r5"/>
  <relation name="r6"/><link port="Spectrum.output" relation="r6"/><link port="Bins.input" relation="r6"/>
  <relation name="r7"/><link port="Bins.output" relation="r7"/><link port="Level.input" relation="r7"/>
  <relation name="r8"/><link port="Level.output" relation="r8"/><link port="output" relation="r8"/>
</class>
