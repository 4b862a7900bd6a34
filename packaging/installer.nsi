; Installs for one user, so it needs no rights. The build defines VERSION, FOLDER and INSTALLER.
Target amd64-unicode
!include MUI2.nsh

Name "Critical-Point"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\Critical-Point"
RequestExecutionLevel user
SetCompressor lzma
ManifestDPIAware true

!define REGISTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Critical-Point"
!define WINDOW "$INSTDIR\Critical Point.exe"
!define MUI_ICON "critical-point.ico"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Critical-Point"
VIAddVersionKey /LANG=0 FileDescription "Critical-Point"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

Section
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Critical-Point.lnk" "${WINDOW}"
    WriteRegStr HKCU "${REGISTRY}" DisplayName "Critical-Point"
    WriteRegStr HKCU "${REGISTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${REGISTRY}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${REGISTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

; Only what was installed goes; projects and preferences stay.
Section Uninstall
    Delete "$SMPROGRAMS\Critical-Point.lnk"
    DeleteRegKey HKCU "${REGISTRY}"
    Delete "${WINDOW}"
    Delete "$INSTDIR\critical-point.exe"
    Delete "$INSTDIR\README.md"
    Delete "$INSTDIR\LICENSE.txt"
    Delete "$INSTDIR\NOTICES.txt"
    Delete "$INSTDIR\uninstall.exe"
    RMDir /r "$INSTDIR\docs"
    RMDir "$INSTDIR"
SectionEnd
