package faults;


class ClientValidator {}
