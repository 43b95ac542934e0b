package model.xmloverrideparts;

public enum Stage { DRAFT, LIVE }
