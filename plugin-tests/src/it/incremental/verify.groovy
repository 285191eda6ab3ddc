def log = new File(basedir, 'build.log').text
assert log.findAll(/Transformed \d+|Nothing to transform/) == ['Transformed 3', 'Nothing to transform', 'Transformed 1']
assert log.contains('Nothing to compile - all classes are up to date')
new java.util.zip.ZipFile(new File(basedir, 'target/incremental-1.jar')).withCloseable { jar ->
    def text = { jar.getInputStream(jar.getEntry(it)).getText('ISO-8859-1') }
    assert jar.entries()*.name.findAll { it.endsWith('.class') }.sort() == ['app/Counter.class', 'app/Kept.class']
    assert text('app/Counter.class').contains('$ASSIGN$count')
    assert !text('app/Kept.class').contains('$ASSIGN$count')
    assert !text('META-INF/rewind/library.xml').contains('Gone')
    assert jar.getEntry('META-INF/services/dev.rewind.model.Actor') == null
}
assert !new File(basedir, 'target/rewind/main/sources/app/Gone.java').exists()
