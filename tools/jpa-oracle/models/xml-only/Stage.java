package model.xmlonly;

public enum Stage { DRAFT, PUBLISHED }
