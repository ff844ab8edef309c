@echo off
rem Runs the command line from the unpacked archive. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal
set "D3D4J_JAVA=java.exe"
if defined JAVA_HOME set "D3D4J_JAVA=%JAVA_HOME%\bin\java.exe"
"%D3D4J_JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.d3d4j.replay.cli.Main %*
exit /b %ERRORLEVEL%
