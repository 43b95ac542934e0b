package model.workplace;

public record Pairing(Object person, Object team) {}
