@echo off
rem Runs dyadcert from the unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:InitialRAMPercentage=15 -XX:MaxRAMPercentage=50 -XX:MaxNewSize=96m %JAVA_OPTS% -jar "%~dp0..\lib\dyadcert-cli.jar" %*
exit /b %ERRORLEVEL%
