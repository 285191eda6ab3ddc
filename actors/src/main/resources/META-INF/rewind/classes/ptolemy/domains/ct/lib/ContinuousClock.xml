<?xml version="1.0"?>
<!-- The name that the old CT directors gave this class. -->
<class name="ContinuousClock" extends="ptolemy.domains.continuous.lib.ContinuousClock"/>
