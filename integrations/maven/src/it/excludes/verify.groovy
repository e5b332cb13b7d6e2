def log = new File(basedir, 'build.log').text
assert log.count('Likely typo "defualt"') == 2
assert !log.contains('recieve')
