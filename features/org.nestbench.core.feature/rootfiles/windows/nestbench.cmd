@echo off
rem Starts the installed product. NESTBENCH_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
for %%j in ("%~dp0plugins\org.nestbench.launcher_*.jar") do set "launcher=%%j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "equinox=%%j"
rem Windows looks for the libraries that OR-Tools needs on the PATH.
for /d %%d in ("%~dp0plugins\com.google.ortools.win32*") do set "natives=%%d"
set "PATH=%natives%\ortools-win32-x86-64;%PATH%"
set "options=-XX:+UseParallelGC -XX:MaxNewSize=160m -Djava.awt.headless=true"
if "%~1"=="workbench" set "options=-XX:+UseG1GC -Xms256m -XX:CompileThresholdScaling=5"
set "options=%options% -XX:FreqInlineSize=70 -XX:InlineSmallCode=700"
"%java%" %options% -XX:MaxRAMPercentage=60 -XX:-UsePerfData "-Dnestbench.install=%~dp0." ^
  %NESTBENCH_OPTS% -cp "%launcher%;%equinox%" org.nestbench.launcher.Main %*
exit /b %errorlevel%
