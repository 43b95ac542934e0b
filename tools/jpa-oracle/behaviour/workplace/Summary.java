package model.workplace;

public record Summary(String name, Long total) {}
