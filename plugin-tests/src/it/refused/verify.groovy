def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR\] .*Ticket.java:6: error: \[static-state\]/
assert log =~ /\[ERROR\] .*Ticket.java:7: error: \[clock\]/
assert log.contains('Rewind found 2 errors')
