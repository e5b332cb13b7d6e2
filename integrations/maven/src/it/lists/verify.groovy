def log = new File(basedir, 'build.log').text
assert log.contains('<pointer>/')
assert log.contains('Built drugs.bloom from 2 keys')
assert log.contains('Built drugs.bloom from 3 keys')
assert log.contains('Built parts.bloom from 4 keys')
def jar = new java.util.zip.ZipFile(new File(basedir, 'target/lists-1.jar'))
assert jar.entries().toList()*.name.findAll { it.startsWith('drugs') } == ['drugs.bloom']
