// The archive, unpacked outside the checkout, runs a model with this project's actor, and transforms its source.
def away = java.nio.file.Files.createTempDirectory('rewind archive').toFile()
def run = { Object... command ->
    def process = new ProcessBuilder(command*.toString()).directory(away).redirectErrorStream(true).start()
    def output = process.inputStream.text
    assert process.waitFor() == 0 : output
    output
}
try {
    run('tar', 'xzf', archive)
    def rewind = new File(away, "rewind-$version/bin/rewind")
    assert new File(away, "rewind-$version/bin/rewind.cmd").text.contains('\r\n')
    def stats = run(rewind, 'run', "$basedir/model.xml", '--classpath', "$basedir/target/archive-1.jar", '--engine', 'verify', '--stats', '-')
    assert stats =~ /"tokensCompared":\s*4\b/
    run(rewind, 'transform', '-o', 'out', "$basedir/src/main/java")
    assert new File(away, 'out/app/RunningTotal.java').text.contains('$ASSIGN$total')
} finally {
    away.deleteDir()
}
new java.util.zip.ZipFile(new File(basedir, 'target/archive-1.jar')).withCloseable { jar ->
    assert jar.getInputStream(jar.getEntry('META-INF/rewind/library.xml')).text.contains('class="app.RunningTotal"')
}
