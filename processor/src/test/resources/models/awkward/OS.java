package awkward;


public enum OS { LINUX, BSD, OTHER }
