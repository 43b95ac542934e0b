package model.library;

public enum Genre { POETRY, CRIME, ESSAY }
