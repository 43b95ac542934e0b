package model.converter;

public enum Plan { FREE, PAID }
