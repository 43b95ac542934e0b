package model.elementoptions;

public enum Permission { READ, WRITE }
