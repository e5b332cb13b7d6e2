@echo off
rem Runs an installed Bloomspell.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\lib\runtime" set "JAVA=%~dp0..\lib\runtime\bin\java"
rem These jobs are done before the optimising compiler would repay its work.
set "QUICK="
for %%c in (shell compare check typos suggest lsp) do if "%~1"=="%%c" set "QUICK=-XX:TieredStopAtLevel=1"
"%JAVA%" %QUICK% %JAVA_OPTS% -jar "%~dp0..\lib\bloomspell-cli.jar" %*
exit /b %ERRORLEVEL%
