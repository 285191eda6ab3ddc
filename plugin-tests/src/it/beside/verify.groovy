def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 1, Failures: 0')
assert !new File(basedir, 'target/classes/undo/app/Rules.class').exists()
def library = new File(basedir, 'target/classes/META-INF/rewind/library.xml').text
assert library.contains('class="undo.app.Player"') && !library.contains('Other')
