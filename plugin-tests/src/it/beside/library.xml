<entity name="Games" class="ptolemy.moml.EntityLibrary">
  <entity name="Player" class="app.Player"/>
  <entity name="Other" class="app.Other"/>
</entity>
