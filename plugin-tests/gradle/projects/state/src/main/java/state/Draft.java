The build leaves this file out, so it need not be Java.
