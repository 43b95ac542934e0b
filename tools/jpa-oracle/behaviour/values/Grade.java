package model.values;

public enum Grade { LOW, MIDDLE, HIGH }
