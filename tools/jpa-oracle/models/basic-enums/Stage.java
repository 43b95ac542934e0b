package model.basicenums;

public enum Stage { OPEN, IN_PROGRESS, CLOSED }
