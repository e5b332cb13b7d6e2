def log = new File(basedir, 'build.log').text
assert log.count('Built words.bloom from 2 keys') == 2
assert log.count('words.bloom is up to date') == 1
assert new File(basedir, 'target/classes').list() == ['words.bloom']
def file = new File(basedir, 'target/classes/words.bloom').bytes
// Format version 2, whose first section is a fuse filter.
assert file[8] == 2 && file[112 + 10] == 5
