@echo off
rem Runs Bloomspell from a checkout, building the jar first if it is missing or stale.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0target\bloomspell-cli.jar"
"%JAVA%" -XX:TieredStopAtLevel=1 -cp "%JAR%" org.bloomspell.cli.Checkout check "%~dp0." <nul >nul 2>nul
if not errorlevel 1 goto run
"%JAVA%" "%~dp0src\cli\src\main\java\org\bloomspell\cli\Checkout.java" build "%~dp0." <nul
if errorlevel 3 echo bloomspell: no Java found; install version 17 or later, or correct JAVA_HOME 1>&2
if errorlevel 1 exit /b 2
:run
rem These jobs are done before the optimising compiler would repay its work.
set "QUICK="
for %%c in (shell compare check typos suggest lsp) do if "%~1"=="%%c" set "QUICK=-XX:TieredStopAtLevel=1"
"%JAVA%" %QUICK% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
