def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 1, Failures: 0')
assert new File(basedir, 'target/classes/app/Cafe.class').bytes[7] == 61 : 'compiled for Java 17'
assert !log.contains('do not match with execution data')
assert new File(basedir, 'target/site/jacoco/jacoco.xml').text =~ /<method name="serve" desc="\(I\)V" line="9"><counter type="INSTRUCTION" missed="0"/
