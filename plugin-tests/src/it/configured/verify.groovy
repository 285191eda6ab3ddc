assert new File(basedir, 'target/classes/app/Meter.class').getText('ISO-8859-1').contains('$ASSIGN$count')
assert !new File(basedir, 'target/rewind/test').exists()
