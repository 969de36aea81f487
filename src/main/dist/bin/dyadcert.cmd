@echo off
rem Runs dyadcert from the unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem lib/run.sh says what these are for.
set "COMPILERS=-XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls -XX:-C1ProfileCheckcasts -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=30 -XX:Tier3CompileThreshold=600 -XX:Tier3BackEdgeThreshold=8000 -XX:Tier3InvokeNotifyFreqLog=13 -XX:Tier3BackedgeNotifyFreqLog=15 -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=1000000"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions %COMPILERS% -XX:+UseSerialGC -XX:InitialRAMPercentage=15 -XX:MaxRAMPercentage=50 -XX:MaxNewSize=96m %JAVA_OPTS% -jar "%~dp0..\lib\dyadcert-cli.jar" %*
exit /b %ERRORLEVEL%
