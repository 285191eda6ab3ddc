@echo off
rem Runs Rewind from this folder. It needs a JDK, 17 or later, and nothing else.
setlocal
set "REWIND_JAVA=java"
if defined JAVA_HOME set "REWIND_JAVA=%JAVA_HOME%\bin\java"
set "REWIND_JARS=%~dp0..\lib\*"
set "REWIND_CLUSTER="
if "%~1"=="node" set "REWIND_CLUSTER=1"
for %%a in (%*) do (
    if "%%~a"=="--full" set "REWIND_CLUSTER=1"
    if "%%~a"=="--nodes" set "REWIND_CLUSTER=1"
    if "%%~a"=="--cluster" set "REWIND_CLUSTER=1"
    if "%%~xa"==".java" set "REWIND_CLUSTER=1"
)
if defined REWIND_CLUSTER set "REWIND_JARS=%REWIND_JARS%;%~dp0..\lib\cluster\*"
rem Java 24 and later would warn of Pekko's use of Unsafe.
if defined REWIND_CLUSTER set "REWIND_OPTS=-Dsun.misc.unsafe.memory.access=allow %REWIND_OPTS%"
"%REWIND_JAVA%" %REWIND_OPTS% -cp "%REWIND_JARS%" dev.rewind.cli.Main %*
exit /b %ERRORLEVEL%
