@echo off
rem Builds Kazami when its jar is missing, then runs it. JAVA_OPTS goes to Java.
setlocal
set "KAZAMI_JAR=%~dp0server\target\kazami.jar"
if not exist "%~dp0pom.xml" set "KAZAMI_JAR=%~dp0kazami.jar"
set "KAZAMI_JAVA=java"
if defined JAVA_HOME set "KAZAMI_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%KAZAMI_JAR%" goto run

echo Building Kazami. The first build downloads its libraries. 1>&2
call mvn --batch-mode --quiet --file "%~dp0pom.xml" "-Dmaven.test.skip=true" package 1>&2
if not errorlevel 1 goto run
echo kazami: the build failed. It needs JDK 17 or later and Maven 3.8 or later. 1>&2
exit /b 1

:run
"%KAZAMI_JAVA%" %JAVA_OPTS% -jar "%KAZAMI_JAR%" %*
exit /b %ERRORLEVEL%
