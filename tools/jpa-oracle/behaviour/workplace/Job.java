package model.workplace;

public enum Job { TESTER, DEVELOPER, MANAGER }
