package model.basicenums;

public enum Priority { LOW, NORMAL, HIGH }
