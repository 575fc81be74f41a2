@echo off
rem Builds Kazami when its jar is missing, then runs it. JAVA_OPTS goes to Java.
setlocal
set "KAZAMI_ROOT=%~dp0"
set "KAZAMI_JAR=%~dp0server\target\kazami.jar"
if not exist "%~dp0pom.xml" set "KAZAMI_JAR=%~dp0kazami.jar"
set "KAZAMI_JAVA=java"
if defined JAVA_HOME set "KAZAMI_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%KAZAMI_JAR%" goto tune

echo Building Kazami. The first build downloads its libraries. 1>&2
call mvn --batch-mode --file "%~dp0pom.xml" "-Dmaven.test.skip=true" package 1>&2
if not errorlevel 1 goto tune
echo kazami: the build failed. It needs JDK 17 or later and Maven 3.8 or later. 1>&2
exit /b 1

:tune
rem The command is the first word that is neither a flag nor a flag's value. An equals sign parts words here, as a space does.
set "KAZAMI_NAMED=%~1"
if not "%KAZAMI_NAMED:~0,1%"=="-" goto read
if "%~2"=="" goto read
shift
shift
goto tune

:read
set "KAZAMI_LISTED="
set "KAZAMI_TUNING="
for /f "usebackq eol=# tokens=1*" %%a in ("%KAZAMI_ROOT%kazami.tuning") do (
    if "%%a"=="other" set "KAZAMI_BRIEF=%%b"
    if "%%a"=="%KAZAMI_NAMED%" set "KAZAMI_LISTED=yes"
    if "%%a"=="%KAZAMI_NAMED%" set "KAZAMI_TUNING=%%b"
)
if not defined KAZAMI_LISTED set "KAZAMI_TUNING=%KAZAMI_BRIEF%"
rem Java refuses two collectors.
set "KAZAMI_OWN=-%JAVA_OPTS%%JAVA_TOOL_OPTIONS%%JDK_JAVA_OPTIONS%"
set "KAZAMI_OWN=%KAZAMI_OWN:"=%"
if not "%KAZAMI_OWN:GC=%"=="%KAZAMI_OWN%" set "KAZAMI_TUNING="

rem Classes that Java has archived load in half the time. An archive serves only the jar and the Java that made it.
set "KAZAMI_PROGRAM=%KAZAMI_JAVA%"
if not defined JAVA_HOME for %%f in (java.exe) do set "KAZAMI_PROGRAM=%%~$PATH:f"
for %%f in ("%KAZAMI_JAR%") do set "KAZAMI_STAMP=%%~zf%%~tf"
for %%f in ("%KAZAMI_PROGRAM%") do set "KAZAMI_STAMP=%KAZAMI_STAMP%%%~tf"
set "KAZAMI_STAMP=%KAZAMI_STAMP:/=%"
set "KAZAMI_STAMP=%KAZAMI_STAMP::=%"
set "KAZAMI_CLASSES=%KAZAMI_JAR:~0,-4%-%KAZAMI_STAMP: =%.jsa"
if exist "%KAZAMI_CLASSES%" goto run
if not "%KAZAMI_TUNING%"=="%KAZAMI_BRIEF%" goto run
set "KAZAMI_TRIAL=%KAZAMI_JAR:~0,-4%-classes-%RANDOM%"
mkdir "%KAZAMI_TRIAL%" 2>nul
if errorlevel 1 goto run
"%KAZAMI_JAVA%" %KAZAMI_BRIEF% "-XX:ArchiveClassesAtExit=%KAZAMI_TRIAL%\jsa" -cp "%KAZAMI_JAR%" kazami.server.cli.ClassArchiveRun "%KAZAMI_TRIAL%" >nul 2>&1
if not exist "%KAZAMI_TRIAL%\jsa" type nul >"%KAZAMI_TRIAL%\jsa"
move /y "%KAZAMI_TRIAL%\jsa" "%KAZAMI_CLASSES%" >nul 2>&1
rmdir /s /q "%KAZAMI_TRIAL%" 2>nul

:run
set "KAZAMI_SHARING="
if exist "%KAZAMI_CLASSES%" for %%f in ("%KAZAMI_CLASSES%") do if not "%%~zf"=="0" set KAZAMI_SHARING="-XX:SharedArchiveFile=%%~ff" -Xlog:cds=off -Xlog:cds+dynamic=off
"%KAZAMI_JAVA%" %KAZAMI_TUNING% %JAVA_OPTS% %KAZAMI_SHARING% -jar "%KAZAMI_JAR%" %*
exit /b %ERRORLEVEL%
