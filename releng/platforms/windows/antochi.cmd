@echo off
rem Starts the product on Windows. The script antochi of the other systems explains the options.
setlocal
set "home=%~dp0."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto missing) else (where /q java.exe || goto missing)

set "options=-XX:+UseSerialGC -Xmn96m -XX:MaxTenuringThreshold=0"
if "%~1"=="ide" set "options=-Xms256m"
for %%j in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
for %%j in ("%home%\plugins\org.antochi.start_*.jar") do set "starter=%%~fj"

rem Antochi writes UTF-8, so the console takes that code page while it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%java%" -XX:+IgnoreUnrecognizedVMOptions %options% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Xlog:disable ^
  "-Dantochi.home=%home%" %JAVA_OPTS% -cp "%launcher%;%starter%" org.antochi.start.Start %*
set "status=%errorlevel%"
chcp %page% >nul
exit /b %status%

:missing
echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
