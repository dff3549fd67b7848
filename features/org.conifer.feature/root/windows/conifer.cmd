@echo off
rem The command line, and with `workbench` the workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo conifer: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
  exit /b 2
)
set "HERE=%~dp0"
if /i "%~1"=="workbench" if not "%~2"=="--help" if not "%~2"=="-h" goto workbench
"%JAVA%" -XX:+UseSerialGC %CONIFER_JAVA_OPTS% -cp "%HERE%plugins\*" org.conifer.cli.internal.Main %*
exit /b %errorlevel%

:workbench
set REST=
:next
shift
if "%~1"=="" goto launch
set REST=%REST% "%~1"
goto next
:launch
for %%j in ("%HERE%plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
start "" "%JAVA%w" %CONIFER_JAVA_OPTS% -jar "%LAUNCHER%" %REST%
