# Every process, each by its own address and never through a balancer.
- targets: ['seamline:4000', 'orders:4000']
