<?xml version="1.0"?>
<!-- The name that the old CT directors gave this class. -->
<class name="ContinuousSinewave" extends="ptolemy.domains.continuous.lib.ContinuousSinewave"/>
