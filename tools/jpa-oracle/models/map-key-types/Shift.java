package model.mapkeytypes;

public enum Shift { EARLY, LATE }
