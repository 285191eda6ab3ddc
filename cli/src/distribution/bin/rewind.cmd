@echo off
rem Runs Rewind from this folder. It needs a JDK, 17 or later, and nothing else.
setlocal
set "REWIND_JAVA=java"
if defined JAVA_HOME set "REWIND_JAVA=%JAVA_HOME%\bin\java"
"%REWIND_JAVA%" %REWIND_OPTS% -cp "%~dp0..\lib\*" dev.rewind.cli.Main %*
exit /b %ERRORLEVEL%
