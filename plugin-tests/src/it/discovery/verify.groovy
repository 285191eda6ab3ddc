def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 2, Failures: 0')
['transform', 'audit', 'weave', 'library', 'help'].each { assert log.contains("rewind:$it") }
assert !log.contains('[WARNING]')
assert !new File(basedir, 'target/rewind/main/sources/app/Report.java').exists()
new File(basedir, 'src').eachFileRecurse(groovy.io.FileType.FILES) { assert !it.text.contains('$ASSIGN') }
